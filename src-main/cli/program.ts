import { Refusal } from '@shared/base/refusal'
import { POLICIES } from '@shared/dispatch/policies'
import { FILL_RULES } from '@shared/problem/problem'
import { Command, CommanderError } from 'commander'
import { description, version } from '../../package.json'
import { EXIT, printable, type Console } from './console'
import { dateOption } from './day-options'
import { dispatchCommand, type DispatchCommandOptions } from './dispatch'
import { openApp } from './open-app'
import { oneOf, repeatable, seconds, tableCommand, wholeNumber } from './options'
import { readCommand, type ReadCommandOptions } from './read'
import type { RotaCommandOptions } from './rota'
import { solveCommand, type SolveOptions } from './solve'
import { verifyCommand } from './verify'

const EXIT_CODES = `
Exit codes:
  0  done
  1  no plan fills every place, there is no rota, or the proof does not hold
  2  bad input or usage`

const SUGGESTED = [
  '--suggested',
  'take the import screen’s suggestions, as `read` shows them'
] as const

/** Returns the exit code. */
export async function run(args: string[], console: Console): Promise<number> {
  let exitCode: number = EXIT.done

  const program = new Command('shiftproof')
    .description(`${description}.`)
    .version(version)
    .exitOverride()
    .configureOutput({ writeOut: console.out, writeErr: console.error })
    .addHelpText('afterAll', EXIT_CODES)
    .argument('[FILE]', 'open the app, importing this spreadsheet')
    .action(async (file?: string) => {
      exitCode = await openApp(file)
    })

  tableCommand(program, 'read', 'show how the import screen would read a spreadsheet')
    .optionsGroup('Output:')
    .addOption(dateOption())
    .option('--json', 'print the table as JSON')
    .action(async (file: string, options: ReadCommandOptions) => {
      exitCode = await readCommand(file, options, console)
    })

  tableCommand(program, 'solve', 'find the best plan for a spreadsheet, and prove it')
    .option(...SUGGESTED)
    .optionsGroup('The problem:')
    .addOption(
      oneOf(
        '--fill <RULE>',
        'as many places as possible (the default), all or nothing, or only pairs that improve the total',
        FILL_RULES
      )
    )
    .option('--repeat', 'a worker may take several places of one task')
    .optionsGroup('The day:')
    .addOption(dateOption())
    .option('--shift <NAME>', 'take the places of a row such as “Needed NAME”')
    .option('--rota <FILE>', 'plan only those who have one of the codes of --on at --date')
    .option('--on <CODE...>', 'the rota’s codes for this shift')
    .addOption(repeatable('--absent <WORKER>', 'a worker who is out'))
    .addOption(
      repeatable(
        '--pin <WORKER=TASK>',
        'a pair that must be in the plan; with @PERIOD, in that one'
      )
    )
    .addOption(repeatable('--bar <WORKER=TASK>', 'a pair that must not be'))
    .addOption(repeatable('--must <TASK>', 'a task to fill before all others'))
    .addOption(repeatable('--optional <TASK>', 'a task to fill after all others'))
    .option('--spread <AMOUNT>', "a rising surcharge on a worker's second and later places")
    .option('--keep <PROOF.json>', 'repair that plan, with as few changes as possible')
    .optionsGroup('Rules and periods:')
    .option('--rules <RULES.json>', 'the shift’s periods, and rules that the plan must meet')
    .option('--from <PERIOD>', 'with --keep, leave the periods before this one as they were')
    .option(
      '--time-limit <SECONDS>',
      'search so long, and not for the usual amount of work',
      seconds
    )
    .optionsGroup('Output:')
    .option('--out <PLAN.xlsx|PLAN.csv>', 'write the plan')
    .option('--proof <PROOF.json>', 'write the problem, the plan and the proof')
    .option('--json', 'print the result as JSON')
    .option('--timing', 'say how long reading, solving and checking took')
    .action(async (file: string, options: SolveOptions) => {
      exitCode = await solveCommand(file, options, console)
    })

  tableCommand(
    program,
    'dispatch',
    'hand out a list of tasks one by one, as if each had just come in'
  )
    .option(...SUGGESTED)
    .optionsGroup('The run:')
    .requiredOption(
      '--arrivals <LIST>',
      'a file with a task in each row, or - to answer standard input line by line'
    )
    .addOption(oneOf('--policy <NAME>', 'how to choose', POLICIES).makeOptionMandatory())
    .option('--overrun', "let a worker's last task overrun their budget, which the guarantee needs")
    .addOption(dateOption())
    .addOption(repeatable('--absent <WORKER>', 'a worker who is out'))
    .option(
      '--seed <N>',
      'for the random draws (by default a new one, which is printed)',
      wholeNumber(0, 2 ** 31)
    )
    .option(
      '--trials <N>',
      'also give the mean value over so many seeds',
      wholeNumber(1, 1_000_000)
    )
    .option('--json', 'print the result as JSON')
    .action(async (file: string, options: DispatchCommandOptions) => {
      exitCode = await dispatchCommand(file, options, console)
    })

  program
    .command('rota')
    .description('make the best rota for some days, and prove how good it is')
    .argument('<PROBLEM.json>', 'the days, shifts, workers and rules')
    .option(
      '--time-limit <SECONDS>',
      'search so long, and not for the usual amount of work',
      seconds
    )
    .option('--out <ROTA.xlsx>', 'write the rota')
    .option('--proof <PROOF.json>', 'write the problem, the rota and the proof')
    .option('--json', 'print the result as JSON')
    .action(async (file: string, options: RotaCommandOptions) => {
      exitCode = await (await import('./rota')).rotaCommand(file, options, console)
    })

  program
    .command('verify')
    .description('check a proof file or an exported workbook, without solving')
    .argument('<FILE>', 'PROOF.json or PLAN.xlsx')
    .option('--json', 'print the result as JSON')
    .action(async (file: string, options: { json?: boolean }) => {
      exitCode = await verifyCommand(file, options, console)
    })

  try {
    await program.parseAsync(args, { from: 'user' })
    return exitCode
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput
    const refused = error instanceof Refusal
    console.error(
      `shiftproof: ${printable(refused ? error.message : String((error as Error).stack))}\n`
    )
    return refused ? EXIT.badInput : EXIT.fault
  }
}
