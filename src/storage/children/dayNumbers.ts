// Rows and day numbers take a third of the room of named fields and dates, which lets a class fit.
import * as v from 'valibot'
import type { Day } from '../../learning/child'
import { addDays, daysBetween } from '../../learning/day'
import { isWithin } from '../checked'

const DAY_ZERO = '2026-01-01'
export const MOST_DAYS = 500_000

export const dayNumber = (day: Day): number => daysBetween(DAY_ZERO, day)

// A child has two thousand dates but few different ones, and turning them into text is most of reading her.
const dayTexts = new Map<number, Day>()
export function dayText(number: number): Day {
  const day = dayTexts.get(number) ?? addDays(DAY_ZERO, number)
  dayTexts.set(number, day)
  return day
}

export const isDayNumber = (value: unknown): boolean => isWithin(value, -MOST_DAYS, MOST_DAYS)
export const DayNumber = v.custom<number>(isDayNumber)
