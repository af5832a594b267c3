import { printable } from "../../printable.js";
import { fontSize } from "./style.js";

function emsOf(character: string): number {
  if (/[ilj.,:;'|! ]/.test(character)) return 0.34;
  if (/[frt()/[\]-]/.test(character)) return 0.43;
  if (/[mwMW%@]/.test(character)) return 1;
  if (/[a-z\d]/.test(character)) return 0.64;
  if (/[ -\u052f]/.test(character)) return 0.8;
  return /\p{Extended_Pictographic}/u.test(character) ? 1.3 : 1.05;
}

/** A generous guess at a text's width in pixels, since there may be no browser to measure it. */
export function textWidth(text: string): number {
  return [...text].reduce((total, character) => total + emsOf(character), 0) * fontSize;
}

function leading(characters: readonly string[], width: number): string[] {
  let used = 0;
  return characters.filter((character) => (used += textWidth(character)) <= width);
}

/** The text on one line within a width. It is cut in the middle, since long names often differ only at the end. */
export function fitted(text: string, width: number): string {
  const whole = printable(text);
  if (whole.length <= width && textWidth(whole) <= width) return whole;
  const room = width - textWidth("…");
  const head = leading([...whole.slice(0, width)], room * 0.6).join("");
  const tail = leading([...whole.slice(-width)].reverse(), room - textWidth(head));
  return `${head}…${tail.reverse().join("")}`;
}
