title: Make the first commit
summary: Turn a plain folder into a repository, and leave the build output out.
domain: fundamentals
topic: init-clone-config
difficulty: easy
folder: tide-tables
story: |
  The sailing club's tide tables have lived in `~/tide-tables` for a year, with no version control. Now someone else
  wants to help. Make the folder a repository, and commit all the project's files to `main`, hidden ones included.

  The exception is `{{out}}/`, which the build makes afresh each time. Keep it out of every commit, and commit a rule
  so that any clone ignores whatever lands there. The club's site is served from that folder, so leave the files on
  disk as they are.
marks:
  project: the project as you found it
  folder: the folder as you found it
goals:
  - id: project-committed
    role: aim
    weight: 2
    text: The tip of `main` has every file of the project, unchanged.
    checks:
      - { check: tree, ref: main, mark: project, allowNew: true }
  - id: output-never-committed
    role: aim
    weight: 1
    text: The project is committed, and no commit of `main` contains anything in `{{out}}/`.
    checks:
      - { check: tracked, ref: main, path: build.sh }
      - { check: never, ref: main, path: "{{out}}/" }
  - id: output-ignored
    role: aim
    weight: 2
    text: A rule committed on `main` ignores everything in `{{out}}/`, and none of the project's files.
    checks:
      - { check: ignored, ref: main, path: ["{{out}}/index.html", "{{out}}/css/site.css", "{{out}}/april.pdf"] }
      - check: ignored
        ref: main
        path: ["{{out}}/CNAME", "{{out}}/.htaccess", "{{out}}/charts/may/week-1.svg"]
        below: "{{out}}/"
      - check: ignored
        ref: main
        path: [README.md, .editorconfig, build.sh, data/tides.csv, src/header.html, src/site.css]
        is: false
  - id: disk-unchanged
    role: guard
    text: Every file that was in the folder, `{{out}}/` included, is still on disk, unchanged.
    checks:
      - { check: tree, ref: DISK, mark: folder, allowNew: true }
hints:
  - "`git init` makes the repository, but records no file. After it, `git status` shows what Git can see."
  - Write the ignore rule before you stage anything. It goes in a file called `.gitignore`, which is committed like any other.
  - Put the line `/{{out}}/` in `.gitignore`, run `git add .`, check the list with `git status`, and then `git commit`.
debrief: |
  Commit what people write, and ignore what can be made again from it. The order matters: an ignore rule keeps a file
  from being added, but does nothing about one that is already staged or committed.

  Writing the rule first lets `git add .` do the right thing. Naming each path gives more control, but it is easy to
  overlook a hidden file, and the shell's `*` overlooks them too. If you staged too much, `git rm --cached` takes it
  back out and leaves it on disk. Do that before you commit, since a later removal leaves it in the history.

  In `/{{out}}/`, the first slash ties the rule to the top of the project and the last limits it to a folder.
