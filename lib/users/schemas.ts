/** The cache tag of the public pages that show someone's name, words or picture. */
export const peopleTag = "people";
