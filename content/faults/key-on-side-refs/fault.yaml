summary: Main never had the key. It is in a binary swap file on a side branch, and in a note, which a clone does not fetch.
needs: [chore, scripts, last_tag]
cause: >-
  `main` never had the key. {{side_work_author}} committed an editor's swap file, `{{cleaned_path}}`, in {{added_id}} on
  `{{leak_branch}}`, and that binary file had a draft with the key. CI also wrote the key into its note on {{noted_id}}, under
  `{{notes_ref}}`, which an ordinary clone does not fetch.
marks: { old-notes: the notes as they were }
goals:
  - id: note-redacted
    role: aim
    weight: 3
    text: No version of the notes under `{{notes_ref}}` has the key, and the note that had it keeps its other lines.
    checks:
      - { check: never, ref: "origin:{{notes_ref}}", text: "{{key}}", messages: true }
      - check: file
        ref: "origin:{{notes_ref}}"
        path: "{{noted}}"
        contains: ["{{note_line}}"]
        otherwise: The note on {{noted_id}} has lost more than the key.
  - id: notes-kept
    role: guard
    text: The other notes under `{{notes_ref}}` are as they were.
    checks: [{ check: tree, ref: "origin:{{notes_ref}}", mark: old-notes, except: ["{{noted}}"], allowNew: true }]
hints:
  - Compare `git ls-remote origin` with the refs in your clone. The mirror copies all of them.
  - "`git log --all --stat -S TEXT` also looks inside binary files, which `git log -p` does not print and `--replace-text` skips."
  - Remove the swap file from the history of its branch, and replace the key in every version of the notes. Leave `main` alone.
usual: filter-a-mirror
debrief: |
  **Where is it?** `git log --all -p | grep` finds nothing, because Git does not print binary files.
  `git log --all --stat -S {{key_end}}` does look inside them, and names `{{cleaned_path}}` in {{added_id}}.
  `git branch -a --contains {{added_id}}` shows that only `{{leak_branch}}` has it, so `main` and the tags need no change.

  **Is that all that the server has?** `--all` means all the refs in your clone, and a clone takes only branches and tags.
  `git ls-remote origin` also lists `{{notes_ref}}`. In a mirror clone the same search finds CI's note on {{noted_id}}.

  **The repair.** filter-repo's `--replace-text` skips binary files with no warning, so remove the swap file by its path.
  Notes are files in a history of their own: `git notes edit` adds a commit and leaves the key in its parent. Rewrite that
  history too, and push the ref, which `--all` and `--tags` both leave out. Ignore swap files in your global ignore file,
  and keep shell tracing off in jobs that have secrets.
