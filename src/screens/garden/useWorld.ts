import { useLayoutEffect, useState, type RefObject } from 'react'
import { clamp } from '../../geometry/point'
import { bubbleSpot } from '../../garden/layout/bounds'
import type { Weather } from '../../garden/reactions/reactions'
import type { Sprite } from '../../garden/world/sprite'
import { stepWorld } from '../../garden/world/world'
import type { World, Meeting } from '../../garden/world/worldState'

/** The little that React needs to know. It changes a few times a minute, not every frame. */
export interface WorldView {
  readonly sprites: readonly Sprite[]
  readonly meeting: Meeting | null
  readonly dancing: boolean
  readonly weather: Weather | null
  readonly cry: World['cry']
}

const viewOf = ({ sprites, meeting, weather, cry }: World): WorldView => ({
  sprites,
  meeting,
  dancing: meeting !== null && meeting.since !== null,
  weather: weather?.kind ?? null,
  cry,
})

const same = (a: WorldView, b: WorldView): boolean =>
  a.sprites === b.sprites &&
  a.meeting === b.meeting &&
  a.dancing === b.dancing &&
  a.weather === b.weather &&
  a.cry === b.cry

const DANCER_LAYER = 200
const HELD_LAYER = 300

function layerOf({ meeting }: World, sprite: Sprite): number {
  if (sprite.held) return HELD_LAYER
  if (!meeting?.dance || (sprite !== meeting.actor && sprite !== meeting.partner))
    return Math.round(sprite.y * 4)
  return DANCER_LAYER + Number((sprite === meeting.partner) === (meeting.dance.partnerInFront ?? false))
}

/** The nearer the edge of the screen, the nearer that end of the bubble its tail is, so that it is never cut off. */
function paintCry({ bounds }: World, sprite: Sprite, bubble: HTMLElement, unit: number): void {
  const { x, y, below } = bubbleSpot(bounds, sprite)
  bubble.style.transform = `translate(${(x * unit).toFixed(1)}px,${(y * unit).toFixed(1)}px)`
  bubble.style.setProperty('--tail', `${Math.round(100 * clamp(x / bounds.w, 0.15, 0.85))}%`)
  bubble.dataset.below = String(below)
}

/** Gives a function that puts each sprite's element where the sprite is, touching only what has changed. */
function painter(world: World, container: HTMLElement, unit: number): () => void {
  const painted = new WeakMap<Element, readonly string[]>()
  return () => {
    for (const element of container.children) {
      if (!(element instanceof HTMLElement)) continue
      if (world.cry && element.matches('.garden-cry')) paintCry(world, world.cry.sprite, element, unit)
      const sprite = world.sprites.find(({ thing }) => thing.id === element.dataset.thing)
      if (!sprite) continue
      const { lift, tilt, scale, stretch } = sprite.pose
      const faces = sprite.thing.word?.faces ?? 'front'
      const mirror = faces === 'front' ? 1 : faces === 'right' ? sprite.turn : -sprite.turn
      const at = `translate(${(sprite.x * unit).toFixed(1)}px,${(sprite.y * unit).toFixed(1)}px)`
      const pose =
        `translateY(${(-lift * unit).toFixed(1)}px) rotate(${(tilt * sprite.turn).toFixed(1)}deg) ` +
        `scale(${((mirror * scale) / stretch).toFixed(3)},${(scale * stretch).toFixed(3)})`
      const layer = String(layerOf(world, sprite))
      const [wasAt, wasPose, wasLayer] = painted.get(element) ?? []
      if (at !== wasAt) element.style.transform = at
      if (layer !== wasLayer) element.style.zIndex = layer
      if (pose !== wasPose)
        element.querySelector<HTMLElement>('.thing-body')?.style.setProperty('transform', pose)
      painted.set(element, [at, pose, layer])
    }
  }
}

/** Runs the world in one animation-frame loop, which stops while `paused` and while the page is hidden. */
export function useWorld(
  world: World,
  container: RefObject<HTMLElement | null>,
  unit: number,
  paused: boolean,
): WorldView {
  const [view, setView] = useState(() => viewOf(world))

  useLayoutEffect(() => {
    if (!container.current) return
    const paint = painter(world, container.current, unit)
    let shown = view
    let frame = 0
    let before: number | null = null

    function tick(now: number): void {
      stepWorld(world, (now - (before ?? now)) / 1000)
      before = now
      paint()
      const next = viewOf(world)
      if (!same(shown, next)) setView((shown = next))
      frame = requestAnimationFrame(tick)
    }
    function startOrStop(): void {
      cancelAnimationFrame(frame)
      before = null
      if (!paused && !document.hidden) frame = requestAnimationFrame(tick)
    }

    // A guest's new element is put in place before it is first seen.
    stepWorld(world, 0)
    paint()
    startOrStop()
    document.addEventListener('visibilitychange', startOrStop)
    return () => {
      cancelAnimationFrame(frame)
      document.removeEventListener('visibilitychange', startOrStop)
    }
  }, [world, container, unit, paused, view])

  return view
}
