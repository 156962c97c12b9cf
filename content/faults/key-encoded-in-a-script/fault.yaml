summary: The key was in a script that must stay, first as it is and then in Base64. A commit's message and a tag's quote it.
needs: [scripts, last_tag]
cause: >-
  {{scripter}} wrote the live key into `{{cleaned_path}}` in {{added_id}}, and in {{encoded_id}} only encoded it in Base64.
  {{fixer}} took it out of the script in {{quoted_id}}, but quoted it in that commit's message. The message of the tag
  `{{last_tag}}` has it too.
goals:
  - id: encoded-key-gone
    role: aim
    weight: 3
    text: The copy of the key in Base64 is gone too.
    checks: [{ check: never, ref: "origin:*", text: "{{encoded_key}}", messages: true }]
  - id: tag-redacted
    role: aim
    weight: 1
    text: The tag `{{last_tag}}` does not lead to the key, and its message keeps the rest of its text.
    checks:
      - { check: never, ref: "origin:tags/{{last_tag}}", text: "{{key}}", messages: true }
      - check: annotated
        ref: "origin:tags/{{last_tag}}"
        contains: ["{{tag_line}}"]
        otherwise: The message of `{{last_tag}}` on `origin` has lost more than the key.
  - id: script-kept
    role: guard
    text: "`{{cleaned_path}}` is still on `main` and in the release that had it."
    checks:
      - { check: file, ref: "origin:main", path: "{{cleaned_path}}", contains: ["{{script_line}}", PINGWREN_KEY] }
      - { check: file, ref: "origin:tags/{{last_tag}}", path: "{{cleaned_path}}", contains: ["{{script_line}}"] }
hints:
  - Read the commit that removed the key from its file. What did it put there instead?
  - "`git log -S` does not read messages. `git log --all --grep` reads those of commits, and `git tag -n99` those of tags."
  - Replace the key and its Base64 form, in files and in messages. The script itself must stay in every commit that had it.
usual: replace-both-forms
debrief: |
  **Where is it?** `git log --all -p -S {{key_end}}` names {{added_id}}, which added the key to `{{cleaned_path}}`, and
  {{encoded_id}}, which seems to remove it. Read that diff: the new line is the same key in Base64, which anyone can decode
  and which no search for the key finds.

  **Where else?** `-S` reads only files. `git log --all --grep` finds the message of {{quoted_id}}, and `git tag -n99` that of
  `{{last_tag}}`. One search covers every kind of object: `git cat-file --batch-all-objects --batch | grep -a`.

  **The repair.** The script is real work, so replace text and keep the path. filter-repo needs the rules twice:
  `--replace-text` is for files, and `--replace-message` for commits and tags. Give it the two exact texts. A pattern for
  anything like a key also changes the documentation's examples, and every commit since they were written.
