// Kinds of option, and the options of every command that reads a table.
import { DECIMAL_MARKS } from '@shared/base/locale'
import { DATE_MEANINGS, DATE_ORDERS, ENCODINGS, FILE_KINDS, LAYOUTS } from '@shared/import/choices'
import { InvalidArgumentError, Option, type Command } from 'commander'

export function repeatable(flags: string, help: string): Option {
  const add = (value: string, earlier: string[] = []): string[] => [...earlier, value]
  return new Option(flags, `${help} (repeatable)`).argParser(add)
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

function readingOptions(): Option[] {
  return [
    new Option('--maximize', 'the cells are scores: more is better'),
    new Option(
      '--minimize',
      'the cells are costs (the default, unless an export says otherwise)'
    ).conflicts('maximize'),
    oneOf('--as <KIND>', 'what the file is, where it could be either', FILE_KINDS),
    new Option('--year <N>', 'for a rota whose dates have none').argParser(wholeNumber(1000, 2999)),
    new Option('--month <N>', 'the first month of a rota that does not name it').argParser(
      wholeNumber(1, 12)
    ),
    new Option('--sheet <NAME>', 'the sheet that holds the table'),
    new Option('--range <A1:F9>', 'the table, with its names'),
    oneOf(
      '--layout <KIND>',
      'a cell for each pair, a row for each, or names listed in cells',
      LAYOUTS
    ),
    oneOf('--rows <WHAT>', 'what the rows are', ['workers', 'tasks', 'pairs']),
    oneOf('--names <WHERE>', 'which edges of the range hold names', [
      'both',
      'top',
      'left',
      'none'
    ]),
    repeatable('--cannot <MARK>', 'a word or number that means "cannot"'),
    repeatable('--mark <MARK=NUMBER>', 'what a word or number stands for'),
    repeatable('--include <NAME>', 'read this row or column as a worker or task'),
    repeatable('--exclude <NAME>', 'leave this row or column out'),
    repeatable('--role <NAME=ROLE>', 'what a row or column is, such as Team=detail'),
    new Option('--part <HEADING>', 'where each task has several columns, the one to read'),
    new Option('--ranked', 'the names that a cell lists are in order, from the most wanted'),
    new Option('--no-ranked', 'their order does not matter'),
    new Option('--inverted', 'what is filled in is "cannot", and everything else "can"'),
    new Option('--any-text', 'anything written in a cell means "can"'),
    repeatable('--ignore-format <FORMAT>', 'a format, such as "red fill", that is only for show'),
    oneOf(
      '--dates <MEANING>',
      'a date in a cell is the last valid day, or that of the training',
      DATE_MEANINGS
    ),
    oneOf(
      '--date-order <FIRST>',
      'what comes first in 3/4/2027, where the cells do not tell',
      DATE_ORDERS
    ),
    oneOf('--decimal <MARK>', 'the decimal mark, where the cells do not tell', DECIMAL_MARKS),
    oneOf(
      '--encoding <NAME>',
      'the code page of a file that is not Unicode',
      Object.keys(ENCODINGS)
    ),
    oneOf('--hidden <WHAT>', 'what to do with hidden rows and columns', ['include', 'skip']),
    oneOf('--repeated <WHICH>', 'which of a repeated name or pair counts', ['separate', 'last'])
  ]
}

export function tableCommand(program: Command, name: string, description: string): Command {
  const command = program.command(name).description(description)
  command
    .argument('<FILE>', '.xlsx, .xls, .ods, .csv, .tsv or .txt')
    .optionsGroup('Reading the file:')
  return readingOptions().reduce((own, option) => own.addOption(option), command)
}

export function seconds(text: string): number {
  const amount = Number(text)
  if (amount > 0 && amount < Infinity) return amount
  throw new InvalidArgumentError('It must be a number of seconds above 0.')
}
