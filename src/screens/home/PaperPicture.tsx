import type { ReactElement } from 'react'
import { Picture } from '../../ui/pictures/Picture'
import './PaperPicture.css'

/** What the magic paper does, in dumb show: a crayon writes ねこ, and a cat leaps out of the sheet. */
export function PaperPicture(): ReactElement {
  return (
    <div className="home-picture" aria-hidden="true">
      <div className="home-stage magic">
        <div className="magic-sheet">
          <span>ねこ</span>
        </div>
        <Picture name="crayon" className="magic-crayon" />
        <Picture name="sparkles" className="magic-sparkles" />
        <Picture name="sparkles" className="magic-star" />
        <Picture name="cat" className="magic-cat" />
      </div>
    </div>
  )
}
