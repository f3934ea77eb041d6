// Kinds of option, and the options of every command that reads a table.
import { DECIMAL_MARKS } from '@shared/cells/number-text'
import { DATE_MEANINGS, DATE_ORDERS, ENCODINGS, FILE_KINDS, LAYOUTS } from '@shared/import/choices'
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
    .addOption(oneOf('--as <KIND>', 'what the file is, where it could be either', FILE_KINDS))
    .option('--year <N>', 'for a rota whose dates have none', wholeNumber(1000, 2999))
    .option('--month <N>', 'the first month of a rota that does not name it', wholeNumber(1, 12))
    .option('--sheet <NAME>', 'the sheet that holds the table')
    .option('--range <A1:F9>', 'the table, with its names')
    .addOption(
      oneOf(
        '--layout <KIND>',
        'a cell for each pair, a row for each, or names listed in cells',
        LAYOUTS
      )
    )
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
    .option('--role <NAME=ROLE>', 'what a row or column is, such as Team=detail (repeatable)', each)
    .option('--part <HEADING>', 'where each task has several columns, the one to read')
    .option('--ranked', 'the names that a cell lists are in order, from the most wanted')
    .option('--no-ranked', 'their order does not matter')
    .option('--inverted', 'what is filled in is "cannot", and everything else "can"')
    .option('--any-text', 'anything written in a cell means "can"')
    .option(
      '--ignore-format <FORMAT>',
      'a format, such as "red fill", that is only for show (repeatable)',
      each
    )
    .addOption(
      oneOf(
        '--dates <MEANING>',
        'a date in a cell is the last valid day, or that of the training',
        DATE_MEANINGS
      )
    )
    .addOption(
      oneOf(
        '--date-order <FIRST>',
        'what comes first in 3/4/2027, where the cells do not tell',
        DATE_ORDERS
      )
    )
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

export function seconds(text: string): number {
  const amount = Number(text)
  if (amount > 0 && amount < Infinity) return amount
  throw new InvalidArgumentError('It must be a number of seconds above 0.')
}
