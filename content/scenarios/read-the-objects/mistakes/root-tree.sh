# misses: tree
# scores: 75%
git rev-parse '{{tag}}' >~/audit/tag.txt
git rev-parse '{{tag}}^{commit}' >~/audit/commit.txt
git rev-parse '{{tag}}^{tree}' >~/audit/tree.txt
git rev-parse '{{tag}}:{{folder}}/{{file}}' >~/audit/blob.txt
