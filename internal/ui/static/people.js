import { make } from "./dom.js";
import { me } from "./text.js";

/**
 * The twin of the API's activity.
 * @typedef {object} Activity
 * @property {{ key: string, user: string, since: string }[]} locks
 * @property {{ key: string, user: string }[]} present
 */

/**
 * The twin of ui.Person.
 * @param {string} login
 * @param {string} label
 */
export function badge(login, label) {
  const parts = login.split(/[._@+\- ]+/).filter(Boolean);
  const initials = parts.slice(0, 2).map((part) => [...part][0].toUpperCase());
  const className = login === me ? "person" : "person guest";
  return make("span", { className, title: label, role: "img", ariaLabel: label }, initials.join(""));
}
