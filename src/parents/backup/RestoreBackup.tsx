import { useRef, useState, type ReactElement } from 'react'
import type { Backup } from '../../storage/backup/format'
import { readBackup, type BackupFault } from '../../storage/backup/readBackup'
import { planRestore, restore, type Restored } from '../../storage/backup/restore'
import { useCornerText } from '../../text/cornerText'
import { FileChooser } from '../fields'
import { RestorePreview, type Preview } from './RestorePreview'

type RestoreState =
  | { readonly is: 'idle' | 'opening' }
  | { readonly is: 'refused'; readonly fileName: string; readonly fault: BackupFault }
  | { readonly is: 'previewing'; readonly preview: Preview }
  | { readonly is: 'restored'; readonly result: Restored }

/** Several files are read as one backup, since a class may have a file for each child. */
async function open(files: readonly File[]): Promise<RestoreState> {
  const backups: Backup[] = []
  for (const file of files) {
    const read = await readBackup(file)
    if ('fault' in read) return { is: 'refused', fileName: file.name, fault: read.fault }
    backups.push(read.backup)
  }
  const [savedOn = null, ...otherDays] = new Set(backups.map((backup) => backup.savedOn))
  const preview = {
    children: await planRestore(backups.flatMap((backup) => backup.children)),
    savedOn: otherDays.length === 0 ? savedOn : null,
    damaged: backups.some((backup) => backup.damaged),
  }
  return { is: 'previewing', preview }
}

function Outcome({ result: { saved, leftOut } }: { result: Restored }): ReactElement {
  const text = useCornerText().restore
  const limits = (Object.keys(text.leftOut) as (keyof typeof text.leftOut)[])
    .filter((limit) => leftOut[limit] > 0)
    .map((limit) => text.leftOut[limit](leftOut[limit]))
  const troubles = [...(saved ? [] : [text.notSaved]), ...limits, ...(limits[0] ? [text.stillInFile] : [])]
  return troubles.length === 0 ? (
    <p className="form-success">{text.restored}</p>
  ) : (
    <p className="form-error" role="alert">
      {troubles.join(' ')}
    </p>
  )
}

interface Props {
  restoring: boolean
  onRestoring: (restoring: boolean) => void
}

export function RestoreBackup({ restoring, onRestoring }: Props): ReactElement {
  const text = useCornerText().restore
  const [state, setState] = useState<RestoreState>({ is: 'idle' })
  const input = useRef<HTMLInputElement>(null)
  const choices = useRef(0)

  async function choose(files: readonly File[]) {
    const choice = ++choices.current
    setState({ is: 'opening' })
    const opened = await open(files)
    if (choice === choices.current) setState(opened)
  }

  function leavePreview(next: RestoreState) {
    setState(next)
    input.current?.focus()
  }

  async function confirm({ children }: Preview, bringBackWords: boolean) {
    onRestoring(true)
    const choice = choices.current
    const result = await restore(children, bringBackWords).finally(() => onRestoring(false))
    if (choice === choices.current) leavePreview({ is: 'restored', result })
  }

  return (
    <section className="form-card">
      <h2>{text.title}</h2>
      <p>{text.what}</p>
      <FileChooser ref={input} label={text.choose} multiple data-testid="backup-file" onChoose={choose} />
      <div role="status" data-testid="backup-outcome">
        {state.is === 'opening' && <p className="form-note">{text.opening}</p>}
        {state.is === 'restored' && <Outcome result={state.result} />}
      </div>
      {state.is === 'refused' && (
        <p className="form-error" role="alert">
          <strong className="backup-file-name">{state.fileName}</strong>
          {text.faults[state.fault]} {text.unchanged}
        </p>
      )}
      {state.is === 'previewing' && (
        <RestorePreview
          preview={state.preview}
          restoring={restoring}
          onRestore={(bringBackWords) => confirm(state.preview, bringBackWords)}
          onCancel={() => leavePreview({ is: 'idle' })}
        />
      )}
    </section>
  )
}
