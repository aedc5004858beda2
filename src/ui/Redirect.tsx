import { useEffect } from 'preact/compat'
import { navigate } from './route'

export function Redirect({ to }: { to: string }): null {
  useEffect(() => navigate(to), [to])
  return null
}
