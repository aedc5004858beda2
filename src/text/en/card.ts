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
  noRoom:
    'Your child’s space is full, and nothing is deleted for you. To make room, save old cards as pictures and delete them, or delete writings and drawings in the grown-ups’ corner.',
  unsaved: 'Cards are not being saved just now. To be safe, save this one as a picture.',
  remove: 'Delete this card',
  sure: 'Delete this card for good? This cannot be undone.',
  yes: 'Delete',
  no: 'Keep it',
  back: 'Back to play',
}
