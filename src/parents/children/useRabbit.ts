import { useEffect, useState } from 'react'
import { useChild } from '../../storage/children/children'
import { hasNoInk, loneRabbit } from '../../storage/children/placeholder'

/** What has become of the rabbit that a first visit makes, or `null` once a grown-up has added or named a child. */
export function useRabbit(): 'unused' | 'played' | null {
  const { letters, words, lessonCount } = useChild()
  const id = loneRabbit()
  const [inked, setInked] = useState(false)
  // A card or a drawing leaves no trace in her progress.
  useEffect(() => void (id && hasNoInk(id).then((none) => setInked(!none))), [id])
  if (!id) return null
  return inked || lessonCount > 0 || Object.keys({ ...letters, ...words }).length > 0 ? 'played' : 'unused'
}
