import type { ReactElement } from 'react'
import { Button } from './Button'
import { Picture } from '../pictures/Picture'

interface Props {
  word: string
  className?: string
  onPress: () => void
}

/** Leads to drawing a word that has no picture. */
export function DrawButton({ word, ...rest }: Props): ReactElement {
  return (
    <Button shape="round" tone="rose" label={`${word}の えを かく`} data-testid="draw" {...rest}>
      <Picture name="artist-palette" className="button-picture" />
    </Button>
  )
}
