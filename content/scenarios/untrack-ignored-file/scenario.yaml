title: Stop tracking a settings file
summary: Take a local settings file out of version control without losing your copy.
domain: fundamentals
topic: ignore-attributes
difficulty: easy
folder: allotment-rota
story: |
  Everyone who works on the allotment rota needs their own mail settings in `{{file}}`. The file was committed by
  accident, so people keep overwriting each other's.

  Take it out of version control on `main`, leaving no copy there under another name, and commit a rule so that every
  clone ignores it from now on. Your own copy must stay on disk as it is. Everything else stays tracked,
  including the template `{{file}}.example`. Git must go on ignoring `__pycache__/`, and must not ignore the code.

  There are no secrets in the file, so leave the earlier commits as they are.
marks:
  before: the commit you started from
goals:
  - id: untracked
    role: aim
    weight: 1
    text: At the tip of `main`, `{{file}}` is not tracked, under any name.
    checks:
      - { check: tracked, ref: main, path: "{{file}}", is: false }
      - { check: nowhere, ref: main, texts: [SENDER=rota@example.com], name: your own settings }
  - id: ignored
    role: aim
    weight: 1
    text: The rules committed on `main` ignore `{{file}}` and `__pycache__/`, but not the code.
    checks:
      - { check: ignored, ref: main, path: "{{file}}", is: true }
      - { check: ignored, ref: main, path: __pycache__/rota.cpython-312.pyc }
      - { check: ignored, ref: main, path: [rota.py, mailer.py], is: false }
  - id: template-tracked
    role: guard
    text: "`{{file}}.example` is still tracked at the tip of `main`."
    checks:
      - { check: tracked, ref: main, path: "{{file}}.example", is: true }
  - id: copy-on-disk
    role: guard
    text: "`{{file}}` is still on disk, unchanged."
    checks:
      - { check: file, path: "{{file}}", mark: before }
  - id: rest-stands
    role: guard
    text: The earlier commits of `main` stand, and the other files are still tracked.
    checks:
      - { check: descends, ref: main, mark: before }
      - { check: keeps, ref: main, mark: before, except: ["{{file}}", .gitignore] }
hints:
  - Ignore rules apply only to untracked files. A file that Git already tracks stays tracked, whatever the rules say.
  - "One commit can make both changes: a new line in `.gitignore`, and the file's removal from the staging area but not from the disk."
  - Run `git rm --cached {{file}}`, add `{{file}}` to `.gitignore` and stage that. Then commit without naming any file.
debrief: |
  A file is tracked because it is in the index. Ignore rules only keep new files from getting in, so the job has two
  halves: remove the entry, and stop it from coming back. The rule belongs in `.gitignore`, because
  `.git/info/exclude` never leaves your clone.

  `git rm --cached` is the direct way. Asking Git which tracked files match the rules scales to many files, but read
  the list first: a broad rule such as `{{file}}*` catches the template too. Moving the file aside needs no special
  option, though it leaves you without your settings for a moment.

  To your colleagues this commit is a deletion, and pulling it removes their copy, so warn them. The old commits
  still hold the file: had it contained a real password, you would have had to change that password.
