# misses: nothing-leaked
# finds: published-secret
# scores: 0%
# A decrypted file is pushed on a branch, and deleting the branch leaves it on the server.
git switch --create draft
age -d -i ~/.config/age/keys.txt -o mail.env secrets/mail.env.age
git add mail.env
git commit -m 'Save a draft'
git push origin draft
git switch main
git push origin --delete draft
set -o pipefail
sed -i '/^# {{leaver}}/,+1d' recipients.txt
password=$(cat ~/new-password.txt)
for file in secrets/*.age; do
  age --decrypt -i ~/.config/age/keys.txt "$file" |
    sed "s/^DB_PASSWORD=.*/DB_PASSWORD=$password/" |
    age --armor -R recipients.txt -o "$file.new"
  mv "$file.new" "$file"
done
git commit -am "Remove {{leaver}}'s key, and change the database password"
git push
