summary: A settings file with two secrets went in by accident. It lost the key when it was renamed, and was deleted later.
needs: [chore, config, last_tag]
cause: >-
  {{carrier_author}} committed `{{cleaned_path}}` by accident in {{added_id}}, "{{carrier_subject}}". It held the live key and
  a signing secret. In {{moved_id}}, {{mover}} renamed it to `{{other_cleaned_path}}` and took out only the key. The file was
  deleted later, but both secrets stayed in the history of `main` and of every branch and tag that followed.
goals:
  - id: signing-secret-gone
    role: aim
    weight: 3
    text: The signing secret that leaked with the key is gone too, under both of the file's names.
    checks: [{ check: never, ref: "origin:*", text: "{{signing_secret}}", messages: true }]
hints:
  - "`git log --all -S TEXT` lists the commits that add or remove some text. Read the whole of the file that it leads to."
  - The file held a second secret, and that one lived on under another file name. Search for it too, and remove both paths from every ref.
usual: remove-both-paths
debrief: |
  **Where is it?** `git grep` reads one commit, so it finds only the examples. `git log --all -S {{key_end}} --stat` asks
  which commits added or removed the key, and names {{added_id}} and {{moved_id}}. The subject of the first says nothing
  about settings, as is usual for an accident.

  **What leaked with it?** `git show {{added_id}}:{{cleaned_path}}` has a signing secret on the next line. Search for that
  too: it stayed in `{{other_cleaned_path}}`, a file that never had the key. If you replace only the key, or remove only
  the first path, that secret stays public.

  **The repair.** Remove both paths from every ref, or replace both secrets. Name the paths exactly: a pattern such as
  `*env*` also takes the example file, which is older, and so changes commits that had nothing wrong. Push the tags as
  well as the branches, because `{{last_tag}}` leads to the same commits.
