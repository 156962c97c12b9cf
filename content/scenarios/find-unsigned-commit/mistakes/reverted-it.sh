# misses: main-unmoved
# scores: 0%
git config gpg.ssh.allowedSignersFile "$PWD/.allowed_signers"
git tag {{tag}} "$(git log --format='%H %G?' --author='^Rosa Calder <' --author='^Emeka Obi <' | awk '$2 == "N" { print $1 }')"
git revert --no-commit -X theirs {{tag}}
git commit --allow-empty -m 'Undo the forged commit'
