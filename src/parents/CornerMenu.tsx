import type { ReactElement } from 'react'
import { useChildCount } from '../storage/children/children'
import { useCornerText } from '../text/cornerText'
import { menuFor, type PagePath } from './menu'
import { PageLink } from './PageLink'

function Link({ path, open, name }: { path: PagePath; open: PagePath; name: string }): ReactElement {
  return (
    <PageLink page={path} aria-current={path === open ? 'page' : undefined}>
      {name}
    </PageLink>
  )
}

export function CornerMenu({ open }: { open: PagePath }): ReactElement {
  const text = useCornerText().frame
  return (
    <nav className="parents-menu" aria-label={text.corner}>
      {menuFor(useChildCount()).map(({ name, pages }) =>
        // The open entry's links are its tabs.
        pages.length > 1 && pages.includes(open) ? (
          <span key={name} aria-current="true">
            {text.groups[name]}
          </span>
        ) : (
          <Link key={name} path={pages[0]} open={open} name={text.groups[name]} />
        ),
      )}
    </nav>
  )
}

/** The pages that share the open one's entry. */
export function PageTabs({ open }: { open: PagePath }): ReactElement | null {
  const text = useCornerText().frame
  const entry = menuFor(useChildCount()).find(({ pages }) => pages.includes(open))
  if (!entry || entry.pages.length === 1) return null
  return (
    <nav className="parents-tabs" aria-label={text.groups[entry.name]}>
      {entry.pages.map((path) => (
        <Link key={path} path={path} open={open} name={text.titles[path]} />
      ))}
    </nav>
  )
}
