import type { ReactNode } from "react";
import { type Brand, contactLink } from "@/lib/people/orgs/brand/brand";

type Props = { brand: Brand };

/** On white in both themes, because most logos are drawn for a light page. */
export function Logo({ brand: { logoId, name }, small }: Props & { small?: boolean }): ReactNode {
  if (!logoId) return null;
  const size = small ? "h-6 max-w-32 px-1 py-0.5" : "h-14 max-w-60 p-1.5";
  return (
    // biome-ignore lint/performance/noImgElement: next/image would need a size, and this app does not resize images
    <img src={`/logos/${logoId}`} alt={name} className={`justify-self-start rounded bg-white object-contain ${size}`} />
  );
}

export function Welcome({ brand: { welcome } }: Props): ReactNode {
  return welcome && <p className="leading-relaxed whitespace-pre-line wrap-anywhere">{welcome}</p>;
}

/** The links open a new tab, so that nobody leaves a sitting by accident. */
export function ContactAndPrivacy({ brand }: Props): ReactNode {
  const { contact, privacyUrl } = brand;
  if (!contact && !privacyUrl) return null;
  const href = contactLink(brand);
  return (
    <p className="flex flex-wrap gap-x-4 gap-y-1 text-muted wrap-anywhere">
      {contact && (
        <span>
          Contact:{" "}
          {href ? (
            <a href={href} target="_blank" rel="noreferrer" className="link">
              {contact}
            </a>
          ) : (
            contact
          )}
        </span>
      )}
      {privacyUrl && (
        <a href={privacyUrl} target="_blank" rel="noreferrer" className="link">
          Privacy notice
        </a>
      )}
    </p>
  );
}
