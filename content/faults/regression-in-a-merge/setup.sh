# The branch has only an innocent look-alike. The faulty edit is in the merge commit, and in neither parent.
on_merged_branch() { change "$lookalike"; }
within_merge() { edits "$bug"; }
note_first_bad() { value first_bad "$merge_id"; }
