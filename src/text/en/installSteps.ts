export const installSteps = {
  why: 'From the Home Screen, Nazotte fills the screen and has no address bar to tap by mistake.',
  early:
    'Do this early. Safari erases what a site has saved after seven days without a visit, and the installed app starts afresh. To carry work across, save a backup here and restore it there.',
  install: 'Install Nazotte',
  installed: 'Nazotte is installed on this device.',
  insecure: (address: string): string[] => [
    `This address, ${address}, is plain HTTP. Browsers keep an app for offline use only over HTTPS, so here Nazotte needs the network, and the computer that serves it. Everything else works.`,
    'Saved work is tied to this address. If the address changes, the work will seem to have gone.',
    'To keep Nazotte, open it from an https:// address and install it there. Save a backup here first, and restore it there.',
  ],
  /** `label` is the command to look for, which the drawing shows. */
  steps: {
    shareOnIpad: { text: 'Tap Share, at the top right of Safari.' },
    shareOnIphone: { text: 'Tap Share, at the bottom of Safari. It may be behind “…”.' },
    shareInBrowser: {
      text: 'Tap Share, by the address or in the menu. Before iOS 16.4, open this page in Safari first.',
    },
    shareOnMac: { text: 'Click Share, at the top right of Safari.' },
    menu: { text: 'Open the browser’s menu.' },
    menuInApp: {
      text: 'This page is open inside another app, which cannot install it. Open that app’s menu.',
    },
    addToHome: {
      text: 'Choose “Add to Home Screen”. You may have to scroll down, or tap “More” first.',
      label: 'Add to Home Screen',
    },
    addOnAndroid: { text: 'Choose “Add to Home screen” or “Install app”.', label: 'Add to Home Screen' },
    addToDock: { text: 'Choose “Add to Dock”. It needs macOS 14 or later.', label: 'Add to Dock' },
    install: {
      text: 'Choose “Install”. If there is no such command, a bookmark works just as well.',
      label: 'Install',
    },
    openInBrowser: {
      text: 'Choose “Open in browser” or “Open in Safari”. The next steps are shown there.',
      label: 'Open in browser',
    },
    open: { text: 'Confirm, then open the snail once while you are online, until it says “Works offline”.' },
  },
}
