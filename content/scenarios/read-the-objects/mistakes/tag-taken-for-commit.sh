# misses: commit
# scores: 75%
git rev-parse {{tag}} | tee ~/audit/tag.txt >~/audit/commit.txt
git rev-parse '{{tag}}:{{folder}}' >~/audit/tree.txt
git rev-parse '{{tag}}:{{folder}}/{{file}}' >~/audit/blob.txt
