// Yes and no, however they are spelt.
import { nameKey } from '../base/names'
import { once, phrases, plain } from './languages'

type Answer = 'yes' | 'no'

const answers = once(
  () =>
    new Map<string, Answer>([
      ...(['yes', 'no'] as const).flatMap((answer) =>
        phrases((language) => language.answers[answer]).map((word) => [word, answer] as const)
      ),
      ...[...'✓✔✅☑'].map((sign) => [sign, 'yes'] as const),
      ...[...'✗✘❌☐'].map((sign) => [sign, 'no'] as const)
    ])
)

export function answerOf(value: string | number | undefined): Answer | undefined {
  const key = nameKey(String(value ?? '')).replace(/\uFE0F/g, '')
  return answers().get(/^\p{L}+$/u.test(key) ? plain(key) : key)
}

/** Two single letters are left apart, since J and S may as well be Junior and Senior. */
export function isSameAnswer(a: string, b: string): boolean {
  const answer = answerOf(a)
  return answer !== undefined && answer === answerOf(b) && !/^[a-z]{2}$/.test(nameKey(a + b))
}
