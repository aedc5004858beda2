import { describe, expect, it } from 'vitest'
import { seeded } from '../../geometry/chance'
import { GREETING_IDS } from '../../words/grammar/greetings'
import { rolesOf, VERB_IDS } from '../../words/grammar/verbs'
import { PLAIN_FIGURES, shownFigure } from '../figure'
import { perform, sideOfArt } from './perform'
import { actPictures } from './pictures'
import { placed, restingPose, roomFor } from './player'
import { reachOf } from './scene'

const ALL = [...VERB_IDS, ...GREETING_IDS]
const ROOM = roomFor(2)
const figure = (thing, look = {}) => shownFigure(PLAIN_FIGURES, thing, look)

function acted(does, { who = ['ねこ'], what = [], to = [], at = [], not = false } = {}) {
  const [a, b, c, d] = [who, what, to, at].map((things) => things.map((thing) => figure(thing)))
  return perform({ who: a, does, what: b, to: c, at: d, not }, [...a, ...b, ...c, ...d], ROOM)
}
const frames = (act, count = 40) =>
  Array.from({ length: count + 1 }, (_, at) => act.posesAt((act.seconds * at) / count))
const middle = (act) => frames(act).slice(7, -8)
const pictures = (act) => act.props.map(({ art }) => art)
const least = (act, id) => Math.min(...frames(act).map((poses) => poses.get(id).scale))

describe('whatever she writes', () => {
  const THINGS =
    'ねこ ぞう あり おかあさん さかな りんご バス うみ いえ あめ ぼうし ピアノ カメラ ドア おふろ ぽぽ'.split(
      ' ',
    )
  const LOOKS = [{}, {}, { size: 'big' }, { size: 'small' }, { count: 9 }, { shape: 'long', size: 'big' }]

  it.each(ALL)('%s stays on the stage, and leaves everybody whole', (does) => {
    const chance = seeded(does)
    const pick = (list) => list[Math.floor(chance() * list.length)]
    const some = (counts) => Array.from({ length: pick(counts) }, () => figure(pick(THINGS), pick(LOOKS)))
    const faults = new Set()
    for (let round = 0; round < 6; round++) {
      const room = roomFor(pick([0.6, 1.3, 2.9]))
      const deed = {
        who: some([1, 1, 2, 3]),
        does,
        what: some([0, 1, 1, 2]),
        to: some([0, 1]),
        at: some([0, 0, 1]),
        not: round === 5,
      }
      const there = [...deed.who, ...deed.what, ...deed.to, ...deed.at, figure('いぬ')].filter(
        () => chance() < 0.9,
      )
      const players = placed(
        there.map((each) => ({ ...each, spot: { x: chance(), y: chance() } })),
        room,
      )
      const act = perform(deed, players, room)
      const arts = new Map([
        ...players.map((each) => [each.id, each]),
        ...act.props.map(({ key, art }) => [key, art]),
      ])
      for (const [key, pose] of frames(act, 24).flatMap((poses) => [...poses])) {
        if (!arts.has(key)) faults.add(`${key} is not among the props`)
        if (!Object.values(pose).every(Number.isFinite) || pose.scale < 0) faults.add(`${key} is no number`)
        const size = sideOfArt(arts.get(key) ?? '') * pose.scale
        const [[wide, tall], y] = [reachOf({ ...pose, size }), pose.y - (size * pose.stretch) / 2]
        if (Math.min(pose.x - wide, room.width - pose.x - wide, y - tall, room.height - y - tall) < -0.001)
          faults.add(`${key} leaves`)
      }
      const [first, last] = [act.posesAt(0), act.posesAt(act.seconds)]
      for (const player of players) {
        const rests = [restingPose(player, room), restingPose({ ...player, spot: act.ends[player.id] }, room)]
        const isAtRest = (pose, rest) =>
          Object.keys(rest).every((part) => Math.abs(pose[part] - rest[part]) < 0.001)
        if (!isAtRest(first.get(player.id), rests[0]) || !isAtRest(last.get(player.id), rests[1]))
          faults.add(`${player.id} jumps`)
      }
      for (const { key, art } of act.props) {
        if (last.get(key)?.opacity > 0) faults.add(`${key} is left behind`)
        if (typeof art === 'string' && !actPictures().includes(art)) faults.add(`${art} is not shipped`)
      }
      if (act.seconds > 8) faults.add('it is too long')
    }
    expect([...faults]).toEqual([])
  })

  it.each(VERB_IDS.filter((does) => rolesOf(does).what ?? rolesOf(does).to))(
    'the second thing is seen in the picture of %s',
    (does) => {
      const act = acted(does, { [rolesOf(does).what ? 'what' : 'to']: ['いぬ'] })
      const { scale, opacity } = act.posesAt(act.telling).get('いぬ')
      expect(act.cast).toEqual(['ねこ', 'いぬ'])
      expect(Math.min(scale, opacity)).toBeGreaterThan(0.45)
    },
  )

  it('no two verbs make the same picture', () => {
    const stills = ALL.map((does) => acted(does)).map((act) => JSON.stringify([...act.posesAt(act.telling)]))
    expect(ALL.filter((_, at) => stills.indexOf(stills[at]) < at)).toEqual([])
  })
})

describe('it happens exactly as she wrote it', () => {
  it('the cat eats the fish, and has a rice ball only if she names no food', () => {
    const act = acted('たべる', { what: ['さかな'] })
    expect([least(act, 'ねこ') > 0.9, least(act, 'さかな') < 0.05]).toEqual([true, true])
    expect(pictures(act)).not.toContain('rice-ball')
    expect(pictures(acted('たべる'))).toContain('rice-ball')
  })

  it('the fish eats the cat, who pops out again before it is over', () => {
    const act = acted('たべる', { who: ['さかな'], what: ['ねこ'] })
    expect([least(act, 'ねこ') < 0.05, least(act, 'さかな') > 0.9]).toEqual([true, true])
    expect(act.posesAt(act.seconds - 1).get('ねこ').scale).toBeGreaterThan(1)
  })

  it('a cat that does not eat leaves the fish whole, and shakes its head', () => {
    const act = acted('たべる', { what: ['さかな'], not: true })
    expect(least(act, 'さかな')).toBeGreaterThan(0.9)
    expect(pictures(act)).toContain('act-no')
  })

  it('what a cat does not do is shown in a cloud, when there is nothing to turn from', () => {
    expect(pictures(acted('とぶ', { not: true }))).toEqual(expect.arrayContaining(['act-thought', 'wing']))
  })

  it('a cat that does not get off the bus stays on it', () => {
    const act = acted('おりる', { to: ['バス'], not: true })
    expect(act.posesAt(act.telling).get('ねこ').y).toBeLessThan(act.posesAt(act.telling).get('バス').y - 0.5)
  })

  it('a gift goes from the giver to the receiver, and the other way when it is received', () => {
    const holders = (does) => {
      const all = middle(acted(does, { who: ['さる'], what: ['バナナ'], to: ['ぞう'] }))
      const gap = (poses, id) => Math.abs(poses.get(id).x - poses.get('バナナ').x)
      return [all[0], all[all.length - 1]].map((poses) =>
        gap(poses, 'さる') < gap(poses, 'ぞう') ? 'さる' : 'ぞう',
      )
    }
    expect([holders('あげる'), holders('もらう')]).toEqual([
      ['さる', 'ぞう'],
      ['ぞう', 'さる'],
    ])
  })

  it('a dog and a cat both jump', () => {
    const act = acted('はねる', { who: ['いぬ', 'ねこ'] })
    for (const id of ['いぬ', 'ねこ'])
      expect(act.posesAt(act.telling).get(id).y).toBeLessThan(act.posesAt(0).get(id).y - 0.5)
  })

  it('a dog dances in front of the forest', () => {
    const act = acted('おどる', { who: ['いぬ'], at: ['もり'] })
    const [dog, forest] = ['いぬ', 'もり'].map((id) => act.posesAt(act.telling).get(id))
    expect(forest.depth).toBeLessThan(dog.depth)
    expect(Math.abs(forest.x - dog.x)).toBeLessThan(forest.scale / 2)
  })

  it('a cat that goes to the sea stays there', () => {
    const [cat, sea] = [
      ['ねこ', 0.1],
      ['うみ', 0.9],
    ].map(([thing, x]) => ({ ...figure(thing), spot: { x, y: 0.9 } }))
    const { ends } = perform(
      { who: [cat], does: 'いく', what: [], to: [sea], at: [], not: false },
      [cat, sea],
      ROOM,
    )
    expect(ends.ねこ.x).toBeGreaterThan(0.7)
    expect(ends.うみ).toEqual(sea.spot)
  })

  it('a second cat comes on when a cat chases a cat', () => {
    const cat = figure('ねこ')
    const act = perform(
      { who: [cat], does: 'おいかける', what: [cat], to: [], at: [], not: false },
      [cat],
      ROOM,
    )
    expect(pictures(act).filter(({ thing }) => thing === 'ねこ')).toHaveLength(1)
  })
})

describe('she can make it out', () => {
  const deedOf = (who, does, what) => ({ who: [who], does, what: [what], to: [], at: [], not: false })

  it.each(['だっこする', 'おんぶする', 'もつ', 'かぶる', 'なげる'])(
    'a big dog keeps half its size in a small ant’s %s',
    (does) => {
      const [ant, dog] = [figure('あり', { size: 'small' }), figure('いぬ', { size: 'big' })]
      const act = perform(deedOf(ant, does, dog), [ant, dog], roomFor(1.4, 8), { zoom: 1 })
      expect(act.posesAt(act.telling).get('いぬ').scale).toBeGreaterThan(0.5)
    },
  )

  it.each(['なげる', 'はしる', 'にげる', 'おいかける', 'とまる'])(
    'speed lines trail behind in %s',
    (does) => {
      const act = acted(does, { what: does === 'なげる' ? ['いぬ'] : [] })
      const { key } = act.props.find(({ art }) => art === 'act-speed')
      const id = does === 'なげる' ? 'いぬ' : 'ねこ'
      const trails = frames(act, 80).flatMap((poses, at, all) => {
        const time = (act.seconds * at) / 80
        // From when they have taken their places.
        if (time < 0.6 || time > act.telling) return []
        const went = (all[at + 1] ?? poses).get(id).x - poses.get(id).x
        return poses.has(key) && Math.abs(went) > 0.04
          ? [went * (poses.get(id).x - poses.get(key).x) > 0]
          : []
      })
      expect(new Set(trails)).toEqual(new Set([true]))
    },
  )

  it('a boat that is ridden has water, and a bus has none', () => {
    expect(['ふね', 'バス'].map((to) => pictures(acted('のる', { to: [to] })).includes('act-water'))).toEqual(
      [true, false],
    )
  })

  it('on a small stage the bear that throws is never much smaller than in its picture', () => {
    const [bear, ball] = [figure('くま'), figure('ボール')]
    const [still, close] = [{ isStill: true }, { isClose: true }].map((options) =>
      perform(deedOf(bear, 'なげる', ball), [bear, ball], roomFor(1.3, 2), options),
    )
    const sizes = middle(close).map(
      (poses) => poses.get('くま').scale / still.posesAt(still.telling).get('くま').scale,
    )
    expect(Math.min(...sizes)).toBeGreaterThan(0.6)
    expect(Math.max(...sizes)).toBeGreaterThan(0.95)
  })
})

it('no act is played on top of a bystander, and the one who made way comes back', () => {
  const figures = Object.entries({ ねこ: 0.3, いぬ: 0.32, さる: 0.95 }).map(([thing, x]) => ({
    ...shownFigure(PLAIN_FIGURES, thing),
    spot: { x, y: 0.9 },
  }))
  const deed = { who: [{ thing: 'ねこ', look: {} }], does: 'おどる', what: [], to: [], at: [], not: false }
  const act = perform(deed, figures, { width: 9, height: 3 })
  const seen = (seconds: number) => ['いぬ', 'さる'].map((id) => act.posesAt(seconds).get(id)!.opacity > 0)
  expect([seen(act.telling), seen(act.seconds)]).toEqual([
    [false, true],
    [true, true],
  ])
})
