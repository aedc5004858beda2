import { useEffect, useState, type ReactElement } from 'react'
import { damagedCopies, type DamagedCopies } from '../../storage/backup/damagedCopies'
import { useStorageHealth } from '../../storage/health/health'
import { Button } from '../../ui/Button'
import { useToday } from '../../ui/useToday'
import { useText } from '../../text/language'
import { SaveFile } from '../../ui/form/SaveFile'

const en = {
  title: 'Damaged saves',
  what: (count: number) =>
    `${count === 1 ? 'One save' : `${count} saves`} could not be read in full. This file holds the data exactly as it was found, so that someone who knows computers can get more out of it. It may contain your child’s name.`,
  save: 'Save as a file',
  saved: (name: string) => `The file is called ${name}. Once it is safe, you can remove the copies here.`,
  remove: 'Remove the damaged copies',
}
const ja: typeof en = {
  title: 'こわれた記録',
  what: (count) =>
    `最後まで読み取れなかった記録が${count}件あります。見つかったままの形でファイルに保存できるので、パソコンに詳しい方なら中身を取り出せるかもしれません。お子さんの名前が入っていることがあります。`,
  save: 'ファイルに保存',
  saved: (name) => `ファイル名は ${name} です。保管できたら、この端末の控えは削除できます。`,
  remove: 'こわれた記録の控えを削除',
}

/** Shows nothing unless a save has been damaged. */
export function DamagedSaves(): ReactElement | null {
  const text = useText({ en, ja })
  const today = useToday()
  const { damaged } = useStorageHealth()
  const [copies, setCopies] = useState<DamagedCopies | null>(null)
  const [saved, setSaved] = useState<DamagedCopies | null>(null)
  useEffect(() => void damagedCopies(today).then(setCopies), [today, damaged, saved])
  if (!copies) return null
  return (
    <section className="form-card" data-testid="damaged-saves">
      <h2>{text.title}</h2>
      <p>{text.what(copies.count)}</p>
      <div className="form-row">
        <SaveFile
          file={copies.file}
          label={text.save}
          testId="damaged-save"
          onSaved={() => setSaved(copies)}
        />
        {saved && (
          <Button className="form-button" onPress={() => void saved.remove().then(() => setSaved(null))}>
            {text.remove}
          </Button>
        )}
      </div>
      <div role="status">{saved && <p className="form-success">{text.saved(saved.file.name)}</p>}</div>
    </section>
  )
}
