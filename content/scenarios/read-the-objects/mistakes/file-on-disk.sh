# misses: blob
# scores: 75%
# The file has changed since the release.
git rev-parse '{{tag}}' >~/audit/tag.txt
git rev-parse '{{tag}}^{commit}' >~/audit/commit.txt
git rev-parse '{{tag}}:{{folder}}' >~/audit/tree.txt
git hash-object {{folder}}/{{file}} >~/audit/blob.txt
