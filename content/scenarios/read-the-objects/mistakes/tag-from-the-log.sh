# misses: tag
# scores: 75%
# The log shows the commit, never the tag object.
git log -1 --format=%H {{tag}} | tee ~/audit/tag.txt >~/audit/commit.txt
git rev-parse '{{tag}}:{{folder}}' >~/audit/tree.txt
git rev-parse '{{tag}}:{{folder}}/{{file}}' >~/audit/blob.txt
