import { useEffect } from 'react'
import { navigate } from './route'

export function Redirect({ to }: { to: string }): null {
  useEffect(() => navigate(to), [to])
  return null
}
