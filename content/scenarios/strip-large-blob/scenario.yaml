title: A push refused for size
summary: Take an oversized file out of your unpushed commits, and keep the work around it.
domain: scale
topic: large-files
difficulty: hard
folder: birdsong
repositories:
  origin: remotes/origin.git
requires:
  tools: [git-filter-repo]
story: |
  `origin` refuses your push of `main`, because it accepts no file over 200 kB. Somewhere in this week's work you
  committed a long field recording by accident. You have since deleted it, and the push is still refused.

  Get your work on to `main` on `origin` without the recording, which is safe elsewhere. Your commits have been
  reviewed one by one, so keep them separate and in order, each with all its other changes. A commit that is left with
  nothing in it may go.

  The commits that are already published must keep their ids.
marks:
  published: the commits that were already published
  work: your work
goals:
  - id: files-published
    role: aim
    weight: 1
    text: The files of `main` on `origin` have this week's work.
    checks:
      - { check: tracked, ref: "origin:main", path: filters.py }
      - { check: tracked, ref: "origin:main", path: samples/robin.wav }
      - { check: file, ref: "origin:main", path: detect.py, contains: [def count_calls, THRESHOLD = 0.25] }
  - id: work-published
    role: aim
    weight: 3
    text: "`main` on `origin` has your commits, separate and in order, with everything in them but the recording."
    checks:
      - { check: rewritten, ref: "origin:main", mark: work, without: ["{{first_path}}", "{{second_path}}"] }
  - id: recording-absent
    role: guard
    text: No ref on `origin` reaches the recording, under any name.
    checks:
      - { check: never, ref: "origin:*", text: "{{title}}" }
  - id: published-kept
    role: guard
    text: "`main` on `origin` still has the commits that were already published, with the same ids."
    checks:
      - { check: descends, ref: "origin:main", mark: published }
hints:
  - A push sends every commit that the server lacks, with the files of each, so the commits that hold the recording must be replaced. Try the push and read the refusal.
  - The refusal gives one name, but `git log --stat origin/main..main` shows that the recording has had two. The short clips beside it are wanted, so select it by size or by both names.
  - Run `git filter-repo --strip-blobs-bigger-than 200K --refs origin/main..main --force`, then push. It needs no force push, because only unpublished commits change.
debrief: |
  Deleting a file adds a commit without it, and leaves it in the commits before. The server has to store those too, so
  they are what it refuses. None of them had been published, which makes this the cheap time to rewrite: the result is
  an ordinary fast-forward, and nobody else notices.

  `git filter-repo` can select by size, which finds the file whatever it was called. `--refs` confines it to your own
  commits and leaves the remote set up. Filtering by path works only if you list every name, and a broad pattern takes
  wanted files with it. An interactive rebase needs no extra tool, but each commit that touched the file needs attention.

  To stop it happening again, ignore the folder where such files land, or track them with LFS before the first commit.
