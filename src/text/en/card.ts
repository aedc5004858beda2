import { MAX_CARDS } from '../../cards/card'

/** Sharing and deleting a card. */
export const card = {
  title: 'Share this card',
  share: 'Share or save as a picture',
  preparing: 'Making the picture…',
  noPicture:
    'The picture could not be made, because a part of it did not load or memory is short. The card is safe.',
  retry: 'Try again',
  shared: 'Shared.',
  downloaded: 'Saved to your downloads.',
  cancelled: '',
  failed: 'Sharing did not open. Please tap the button again.',
  count: (count: number): string => `${count} of ${MAX_CARDS} cards are kept.`,
  limit: 'Nothing is deleted for you. To make room for new cards, save old ones as pictures and delete them.',
  unsaved: 'There was no room to keep this card. Save it as a picture now, before you leave.',
  remove: 'Delete this card',
  sure: 'Delete this card for good? This cannot be undone.',
  yes: 'Delete',
  no: 'Keep it',
  back: 'Back to play',
}
