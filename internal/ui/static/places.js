/**
 * What the page's address says of one panel. The twin of panelsAt in package generic.
 * @typedef {{ code: string, address: URLSearchParams }} Place
 */

/** @param {Place[]} places */
export function urlOf([first, ...further]) {
  const query = new URLSearchParams([...first.address, ...further.map(({ code, address }) => ["panel", address.size ? `${code}?${address}` : code])]);
  return `/d/${encodeURIComponent(first.code)}${query.size ? `?${query}` : ""}`;
}

/**
 * Gives the part of an address that is about the panel, and not what it shows.
 * @param {URLSearchParams} address
 */
export function arrangement(address) {
  return new URLSearchParams([...address].filter(([name]) => name === "follow" || name === "width"));
}

/**
 * @param {Place[]} places
 * @param {number} at
 */
export function without(places, at) {
  const left = places.toSpliced(at, 1);
  for (const { address } of left) {
    const leader = Number(address.get("follow")) - 1;
    if (leader > at) address.set("follow", String(leader));
    if (leader === at) address.delete("follow");
    address.delete("width");
    address.delete("beside", places[at].code);
  }
  return left;
}
