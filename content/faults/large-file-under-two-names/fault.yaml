summary: A large file went in by accident, was renamed, and was overwritten by a smaller one. A wanted file now has its path.
needs: [chore, assets, last_tag]
cause: >-
  {{carrier_author}} committed 1.6 MB of profiler output as `{{cleaned_path}}` in {{added_id}}, "{{carrier_subject}}".
  {{mover}} moved it to `{{other_cleaned_path}}` in {{moved_id}}, and {{second_carrier_author}} overwrote that with another 200 kB
  in {{rerun_id}}. Since {{sample_id}} the path has a small example that is wanted, but both traces stayed in the history.
goals:
  - id: large-trace-gone
    role: aim
    weight: 2
    text: No ref on `origin` leads to the larger trace, under either of its names.
    checks:
      - check: never
        ref: "origin:*"
        text: "{{dead_header}}, all threads"
        otherwise: A ref on `origin` still leads to the larger trace, as `{{cleaned_path}}` or `{{other_cleaned_path}}`.
  - id: example-kept
    role: guard
    text: The example that is now at `{{other_cleaned_path}}` is still on `main` and in the release that had it.
    checks:
      - { check: file, ref: "origin:main", path: "{{other_cleaned_path}}", contains: ["{{sample_line}}"] }
      - { check: file, ref: "origin:tags/{{last_tag}}", path: "{{other_cleaned_path}}", contains: ["{{sample_line}}"] }
hints:
  - A list of objects gives each one a single name. `git log --all --raw --find-object=ID` shows every path that it has had.
  - One of those paths has had three versions, and the newest is wanted. Remove the other two by their blob ids, not by path or size.
usual: strip-by-id
debrief: |
  **What is large?** The files on disk say nothing about history. Give `git rev-list --objects --all` to
  `git cat-file --batch-check`, and sort by size. Four blobs stand out: 1.6 MB, two recordings, and 200 kB.

  **Where did each come from?** That list gives a blob only one name. `git log --all --raw --find-object=ID` shows that the
  largest arrived as `{{cleaned_path}}` in {{added_id}} and was moved in {{moved_id}}. `git log --stat -- {{other_cleaned_path}}`
  shows the second trace, and then {{sample_id}}, whose message says that both were accidents.

  **The repair.** If you remove one path, the blob stays under the other. If you remove both, the example goes too. A limit on
  size either misses the smaller trace or takes the recordings. So name the two blobs, with `--strip-blobs-with-ids`. Push the
  tags as well as the branches: one old tag is enough to keep everything.
