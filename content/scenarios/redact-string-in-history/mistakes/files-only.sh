# misses: key-gone
# scores: 57%
# The key is still in a commit message.
echo '{{key}}==>{{placeholder}}' >~/rules.txt
git filter-repo --force --replace-text ~/rules.txt
git push --force ~/remotes/origin.git main {{branch}} {{tag}}
