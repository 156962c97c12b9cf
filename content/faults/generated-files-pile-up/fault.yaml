summary: A script writes many small files with new names at each build, and they are committed. Their folder also has a wanted file.
needs: [chore, docs, scripts, last_tag]
cause: >-
  In {{added_id}}, {{indexer}} added `{{builder}}` and committed its output, a search index in `{{index_folder}}/`. Nothing
  ignored it, so three later commits each took a new build along with other work. Every build has ten parts of 48 kB with new
  names, which makes 1.9 MB although no blob and no path is large.
marks: { with-words: "`main` as it was" }
goals:
  - id: index-gone
    role: aim
    weight: 2
    text: No commit of `main` has a part of the search index.
    checks:
      - check: never
        ref: "origin:main"
        text: "{{dead_header}}"
        otherwise: A commit of `main` on `origin` still has a part of the index in `{{index_folder}}/`.
  - id: index-ignored
    role: aim
    weight: 1
    topic: fundamentals/ignore-attributes
    text: On `main`, Git ignores what `{{builder}}` writes, and still sees new pages.
    checks:
      - { check: ignored, ref: "origin:main", path: ["{{newest_part}}", "{{index_folder}}/part-0c7e91b4.idx"] }
      - { check: ignored, ref: "origin:main", path: "{{docs}}/new-page.md", is: false }
  - id: word-list-kept
    role: guard
    text: "`{{word_list}}`, which was written by hand, is still on `main` and in the release that had it."
    checks:
      - { check: file, ref: "origin:main", path: "{{word_list}}", mark: with-words }
      - { check: file, ref: "origin:tags/{{last_tag}}", path: "{{word_list}}", mark: with-words }
hints:
  - The largest blobs do not add up to the size of the clone. Add the sizes up by folder, or by extension.
  - A script builds the files that weigh most, with new names each time. Remove them by a pattern that spares the rest of their folder, and ignore the same pattern on `main`.
usual: sum-by-extension
debrief: |
  **What is large?** Give `git rev-list --objects --all` to `git cat-file --batch-check`, and sort by size. The only large
  blobs are two recordings, and they explain only a fifth of the clone. When the top of the list does not add up, add the
  sizes up by folder or by extension: forty `.idx` files in `{{index_folder}}/` make 1.9 MB. They are compressed and
  differ throughout, so Git cannot store one as a small change to another.

  **May they go?** `git log --stat -- {{index_folder}}` leads to {{added_id}} and `{{builder}}`, which builds them whenever the
  documentation is published. It reads `{{word_list}}`, which a person wrote, so the folder as a whole must stay.

  **The repair.** Remove `{{index_folder}}/*.idx` from every ref, and push the tags too. Then ignore that pattern in a new
  commit on `main`. Without the rule, the next `git add -A` starts it all again.
