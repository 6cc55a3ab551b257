import { chance } from "./chance.js";

const TREE = "1\tGo\tgo\tVERB\t_\t_\t0\troot\t_\t_\n2\thome\thome\tADV\t_\t_\t1\tadvmod\t_\t_\n";
const CYCLE = TREE.replace("0\troot", "2\tdep");

/** Between them they hold every parameter. */
const LINKS = [
  "parse?model=en&text=I+saw+you.+It+rains.&best=3&beam=4&input=lines",
  "parse?text=本を読む。&model=ja&projector=true",
  `parse?text=${encodeURIComponent(CYCLE)}`,
  "step?model=en&text=We+like+it&step=3&policy=gap&gap=9&merge=true&follow=3.2&panel=beam",
  "step?model=en-top-down&text=We+like+it.+So+do+I.&sentence=2&checksum=0123abcd&step=5&panel=why",
  `step?text=${encodeURIComponent(TREE)}&oracle=swap&step=2&panel=export`,
  "step?mode=drive&text=We+like+it&system=arc-eager&actions=shift+left-arc(nsubj)&blind=true&labels=1",
  "step?mode=learn&corpus=en&width=2&rule=early&round=3&system=top-down",
  `step?mode=learn&corpus=text&text=${encodeURIComponent(TREE)}`,
  "step?text=We+like+it&beside=arc-eager&whole=1&guess=1&explain=last&panel=why&drawing=tree&step=2",
  `parse?text=Go+home&tree=${encodeURIComponent('[["Go home",0,[["Go","X",2,"a"],["home","X",0,"b"]]]]')}`,
  "step?text=obj(Book-1,+it-2)%0Adet(it-2,+a-4)&beside=4",
  "step?mode=homework&part=set&text=1+Go+0+root%0A2+home+1+advmod&system=swap",
  "step?mode=homework&set=arcstep.q1ZKyy_KTSxRslJKLEouLkktUMjIz00tzy_KVtJRKkstKs7Mz1OyMgQA.00000000",
  "step?lesson=attachment&scene=2&panel=glossary",
  "compare?text=We+like+it&model2=en-arc-eager&beam2=2&policy2=taper&gap2=5&merge2=false",
  "compare?mode=schemas&text=猫が食べた魚。犬もいる。&units=short&sentence=2",
  "compare?mode=words&word=might",
].map((link) => link.split(/[?&]/));

const PIECES = [
  ...["", "0", "1", "2", "-1", "64", "1024", "65536", "4294967296", "9007199254740991", "1e308"],
  ...["0.0", "1.999999", "NaN", "%", "%00", "%0A", "%09", "%ED%A0%80", "%E2%80%8B", "%EF%BB%BF"],
  ...["+", "%23", "=", "?", "(", ")", "_", "__proto__", "constructor", "<script>", "😀"],
];

/**
 * Links without end, the same for the same seed.
 * @param {number} seed
 * @returns {Generator<string>}
 */
export function* damagedLinks(seed) {
  const { below, pick } = chance(seed);
  const parameters = LINKS.flatMap((parts) => parts.slice(1));
  /** @type {((part: string, at: number) => string)[]} */
  const changes = [
    () => "",
    (part) => `${part}&${pick(parameters)}`,
    (part) => `${part}&${pick(parameters)}&${pick(parameters)}`,
    (part) => part.replace(/=.*/, `=${pick(PIECES)}`),
    (part) => part.replace(/=.*/, pick(parameters).replace(/.*?=/, "=")),
    (part) => part.replace(/=(.*)/, (_, value) => `=${`${value}+`.repeat(1 + below(6))}`),
    (part, at) => part.slice(0, at),
    (part, at) => part.slice(0, at) + pick(PIECES) + part.slice(at + below(3)),
  ];
  for (;;) {
    const [view, ...parts] = pick(LINKS);
    for (let left = 1 + below(3); left > 0; left--) {
      const place = below(parts.length);
      const part = parts[place] ?? "";
      parts[place] = pick(changes)(part, below(part.length + 1));
    }
    yield `#${below(8) === 0 ? pick(LINKS)[0] : view}?${parts.join("&")}`;
  }
}

/**
 * Follows a link in the open site.
 * @type {(page: import("@playwright/test").Page, link: string) => Promise<string | undefined>}
 */
export function faultOf(page, link) {
  return faultAfter(page, () =>
    page.evaluate((hash) => {
      location.hash = hash;
    }, link),
  );
}

/**
 * The page must come to rest on a result or a message.
 * @param {import("@playwright/test").Page} page
 * @param {() => Promise<unknown>} act
 * @returns {Promise<string | undefined>}
 */
export async function faultAfter(page, act) {
  /** @type {string[]} */
  const errors = [];
  /** @param {Error} error */
  const note = (error) => errors.push(error.message);
  page.on("pageerror", note);
  await act();
  const fault = await page.evaluate(async () => {
    for (let [calm, frames] = [0, 0]; calm < 3; frames++) {
      await new Promise(requestAnimationFrame);
      calm = document.querySelector("[aria-busy=true]") ? 0 : calm + 1;
      if (frames > 3000) return "the page stays busy";
    }
    const notices = Array.from(document.querySelectorAll(".notice"), (each) => each.textContent);
    const isShown = document.querySelector(
      ".outcome > *, .notice, .empty, .homework > *, .new-document",
    );
    const crash = /has been restarted|Cannot read prop|is not a function/;
    return isShown ? notices.find((text) => crash.test(text ?? "")) : "the page is blank";
  });
  page.off("pageerror", note);
  return errors[0] ?? fault ?? undefined;
}
