# misses: forgery-tagged
# scores: 0%
git config gpg.ssh.allowedSignersFile "$PWD/.allowed_signers"
git tag {{tag}} "$(git log --format='%H %G?' | awk '$2 == "N" && !seen++ { print $1 }')"
