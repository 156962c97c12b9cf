# misses: forgery-tagged
# scores: 0%
# A contributor who signs with a key of her own claims nobody else's name.
git config gpg.ssh.allowedSignersFile "$PWD/.allowed_signers"
git tag {{tag}} "$(git log --format='%H %G?' | awk '$2 == "U" && !seen++ { print $1 }')"
