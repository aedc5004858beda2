import { useEffect } from 'react'
import type { Prompt, PromptId } from '../../sound/prompts'
import { say, type Phrase } from '../../sound/sound'

/** Says the prompt as its screen opens, and gives it back for the speak button. */
export function usePrompt(prompt: PromptId | Prompt): Phrase[] {
  useEffect(() => void say({ prompt }), [prompt])
  return [{ prompt }]
}
