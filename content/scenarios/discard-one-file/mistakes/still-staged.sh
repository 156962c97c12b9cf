# misses: file-unstaged
# scores: 50%
# The disk is right, but the next commit would have the experiment.
git restore --source=HEAD {{file}}
