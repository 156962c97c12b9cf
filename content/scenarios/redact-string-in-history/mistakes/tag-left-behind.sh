# misses: tag-kept
# scores: 43%
# --all pushes only branches.
echo '{{key}}==>{{placeholder}}' >~/rules.txt
git filter-repo --force --replace-text ~/rules.txt --replace-message ~/rules.txt
git push --force --all ~/remotes/origin.git
