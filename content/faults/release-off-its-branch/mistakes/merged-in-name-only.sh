# misses: branch-has-the-release
git switch {{line}}
git merge --no-edit -s ours {{customer_tag}}
git push origin {{line}}
