import { useEffect, useState, type ReactElement } from 'react'
import { damagedCopies, type DamagedCopies } from '../../storage/backup/damagedCopies'
import { useStorageHealth } from '../../storage/health/health'
import { Button } from '../../ui/buttons/Button'
import { useToday } from '../../ui/useToday'
import { useCornerText } from '../../text/cornerText'
import { SaveFile } from './SaveFile'

/** Shows nothing unless a save has been damaged. */
export function DamagedSaves(): ReactElement | null {
  const text = useCornerText().damagedSaves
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
