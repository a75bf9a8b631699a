// What the user has typed and not saved. The browser keeps it, separately for each grammar, so that it survives a reload.

const DEFAULTS = {
  text: 'The woman who wrote the book said that she would help us.',
  cfg: "S -> 'a' S 'b' | 'c'",
  tried: 'a c b\na a c b',
  file: '',
  from: '',
  weights: '',
};

/** A file is read with a line break at its end, whether it has one or not. */
export const sameText = (one, other) => one.replace(/\n$/, '') === other.replace(/\n$/, '');

/** Edits to files are shared by all tabs. The other fields belong to one tab, and a new tab starts with the latest. */
export class Drafts {
  /** For each edited file, its text and the saved text that the edit started from. */
  files = {};
  fields = {...DEFAULTS};
  /** False if the browser would not keep the last change. */
  kept = true;
  #key;

  constructor(folder, main, onOtherEdit) {
    this.#key = `fsig ${folder} ${main}`;
    addEventListener('storage', event => {
      const files = event.key === this.#key && JSON.parse(event.newValue)?.files;
      if (!files || JSON.stringify(files) === JSON.stringify(this.files)) return;
      this.files = files;
      onOtherEdit();
    });
    try {
      this.#adopt(folder, main);
      const {files = {}, ...latest} = JSON.parse(localStorage.getItem(this.#key)) ?? {};
      this.files = files;
      Object.assign(this.fields, latest, JSON.parse(sessionStorage.getItem(this.#key)));
      sessionStorage.setItem(this.#key, JSON.stringify(this.fields));
    } catch {
      this.kept = false;
    }
  }

  /** Release 0.1.0 kept drafts under the path as it was typed. This moves them to the real path. */
  #adopt(folder, main) {
    const nameOf = path => path.replace(/.*[/\\]/, '');
    const typed = Object.keys(localStorage).filter(key => key.startsWith(`fsig ${folder} `))
      .map(key => key.slice(`fsig ${folder} `.length)).find(path => path !== main && nameOf(path) === nameOf(main));
    if (!typed || Object.keys(JSON.parse(localStorage.getItem(this.#key))?.files ?? {}).length > 0) return;
    const real = file => main.slice(0, -nameOf(main).length) + file.slice(typed.length - nameOf(main).length);
    const stored = JSON.parse(localStorage.getItem(`fsig ${folder} ${typed}`));
    const files = Object.fromEntries(Object.entries(stored.files).map(([file, draft]) => [real(file), draft]));
    localStorage.setItem(this.#key, JSON.stringify({...stored, files}));
    localStorage.removeItem(`fsig ${folder} ${typed}`);
  }

  /** `base` is the saved text that the edit replaces. */
  edit(file, text, base) {
    if (sameText(text, base)) delete this.files[file];
    else this.files[file] = {text, base};
    this.#keep(() => this.files);
  }

  set(field, value) {
    this.fields[field] = value;
    // Another tab may just have edited a file.
    this.#keep(stored => (this.kept && stored?.files) || this.files);
  }

  edits() {
    return Object.fromEntries(Object.entries(this.files).map(([file, draft]) => [file, draft.text]));
  }

  #keep(filesGiven) {
    try {
      const files = filesGiven(JSON.parse(localStorage.getItem(this.#key)));
      localStorage.setItem(this.#key, JSON.stringify({...this.fields, files}));
      sessionStorage.setItem(this.#key, JSON.stringify(this.fields));
      this.kept = true;
    } catch {
      this.kept = false;
    }
  }
}
