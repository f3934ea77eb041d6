import { DECIMAL_MARKS } from '@shared/cells/number-text'
import { ENCODINGS } from '@shared/import/choices'
import { FILL_RULES } from '@shared/model/table'
import { Refusal } from '@shared/refusal'
import { Command, CommanderError, Option } from 'commander'
import { description, version } from '../../package.json'
import { EXIT, printable, type Console } from './console'
import { openApp } from './open-app'
import { solveCommand, type SolveOptions } from './solve'
import { verifyCommand } from './verify'

const EXIT_CODES = `
Exit codes:
  0  done
  1  no plan fills every place, or the proof does not hold
  2  bad input or usage`

/** Returns the exit code. */
export async function run(args: string[], console: Console): Promise<number> {
  let exitCode: number = EXIT.done
  const each = (value: string, earlier: string[] = []): string[] => [...earlier, value]
  const oneOf = (flags: string, help: string, values: readonly string[]): Option =>
    new Option(flags, help).choices(values)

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

  program
    .command('solve')
    .description('find the best plan for a spreadsheet, and prove it')
    .argument('<FILE>', '.xlsx, .xls, .ods, .csv, .tsv or .txt')
    .optionsGroup('The problem:')
    .option('--maximize', 'the cells are scores: more is better')
    .addOption(
      new Option(
        '--minimize',
        'the cells are costs (the default, unless an export says otherwise)'
      ).conflicts('maximize')
    )
    .addOption(
      oneOf(
        '--fill <RULE>',
        'as many places as possible (the default), all or nothing, or only pairs that improve the total',
        FILL_RULES
      )
    )
    .option('--repeat', 'a worker may take several places of one task')
    .optionsGroup('The day:')
    .option('--absent <WORKER>', 'a worker who is out (repeatable)', each)
    .option('--pin <WORKER=TASK>', 'a pair that must be in the plan (repeatable)', each)
    .option('--bar <WORKER=TASK>', 'a pair that must not be (repeatable)', each)
    .option('--must <TASK>', 'a task to fill before all others (repeatable)', each)
    .option('--optional <TASK>', 'a task to fill after all others (repeatable)', each)
    .option('--spread <AMOUNT>', "a rising surcharge on a worker's second and later places")
    .option('--keep <PROOF.json>', 'repair that plan, with as few changes as possible')
    .optionsGroup('Reading the file:')
    .option('--sheet <NAME>', 'the sheet that holds the table')
    .option('--range <A1:F9>', 'the table, with its names')
    .addOption(oneOf('--rows <WHAT>', 'what the rows are', ['workers', 'tasks', 'pairs']))
    .addOption(
      oneOf('--names <WHERE>', 'which edges of the range hold names', [
        'both',
        'top',
        'left',
        'none'
      ])
    )
    .option('--cannot <MARK>', 'a word or number that means "cannot" (repeatable)', each)
    .option('--mark <MARK=NUMBER>', 'what a word or number stands for (repeatable)', each)
    .option('--include <NAME>', 'read this row or column as a worker or task (repeatable)', each)
    .option('--exclude <NAME>', 'leave this row or column out (repeatable)', each)
    .addOption(
      oneOf('--decimal <MARK>', 'the decimal mark, where the cells do not tell', DECIMAL_MARKS)
    )
    .addOption(
      oneOf(
        '--encoding <NAME>',
        'the code page of a file that is not Unicode',
        Object.keys(ENCODINGS)
      )
    )
    .addOption(
      oneOf('--hidden <WHAT>', 'what to do with hidden rows and columns', ['include', 'skip'])
    )
    .addOption(
      oneOf('--repeated <WHICH>', 'which of a repeated name or pair counts', ['separate', 'last'])
    )
    .optionsGroup('Output:')
    .option('--out <PLAN.xlsx|PLAN.csv>', 'write the plan')
    .option('--proof <PROOF.json>', 'write the problem, the plan and the proof')
    .option('--json', 'print the result as JSON')
    .option('--timing', 'say how long reading, solving and checking took')
    .action(async (file: string, options: SolveOptions) => {
      exitCode = await solveCommand(file, options, console)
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
