/** A change of its words is a new version, which every user is asked to accept. */
export const DEFAULT_TERMS = `
These terms are between you and whoever runs this site, called the operator below.

# Your account

Keep your password and your keys to yourself. You answer for what is minted with them. If a key
gets out, revoke it in Settings.

# Fair use

- Stay within the limits and quotas, and do not work around them.
- Put nothing unlawful, misleading or hateful in a label.
- Leave the credit of a weather provider visible wherever a graphic shows one.

# Not for safety

Weather data can be late or wrong, and the service can be down. It comes as it is, without any
warranty. Do not rely on it to protect life or property: follow official warnings.

# What is kept

The site keeps your e-mail address and name, your keys and password as hashes, what you have minted
lately, your mints by day, and the address and browser of each device that is signed in. Anyone who
has a signed URL can read its labels.

# Ending

You can delete your account in Settings at any time, and all of the above goes with it. The operator
may close an account that breaks these terms. If the terms change, you are asked to accept them again.
`;
