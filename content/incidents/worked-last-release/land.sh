# A colleague has pushed first, so the first push is refused.
git push origin main || true
git pull --rebase origin main
git push origin main
