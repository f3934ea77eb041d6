// Kinds of option, and the options of every command that reads a table.
import { DECIMAL_MARKS } from '@shared/cells/number-text'
import { ENCODINGS } from '@shared/import/choices'
import { InvalidArgumentError, Option, type Command } from 'commander'

export function each(value: string, earlier: string[] = []): string[] {
  return [...earlier, value]
}

export function oneOf(flags: string, help: string, values: readonly string[]): Option {
  return new Option(flags, help).choices(values)
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text)
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`)
  }
}

export function tableCommand(program: Command, name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument('<FILE>', '.xlsx, .xls, .ods, .csv, .tsv or .txt')
    .optionsGroup('Reading the file:')
    .option('--maximize', 'the cells are scores: more is better')
    .addOption(
      new Option(
        '--minimize',
        'the cells are costs (the default, unless an export says otherwise)'
      ).conflicts('maximize')
    )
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
}
