// A typedoc plugin that puts the guides beside the API reference. It keeps no list of pages.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, extname, join, relative, resolve } from 'node:path';
import { Application, KindRouter, MinimalSourceFile, normalizePath } from 'typedoc';

const root = resolve(import.meta.dirname, '../../..');
const docs = join(root, 'docs');

/** A folder has no page, so a link to one keeps only its label. */
function withoutFolderLinks(text, path) {
  return text.replace(/\[([^\]]+)\]\(([^)]+)\)/g, (link, label, target) => {
    const stats = statSync(join(dirname(path), target), { throwIfNoEntry: false });
    return stats?.isDirectory() ? label : link;
  });
}

/** The Markdown of a file's page: a guide's own text, or a program as one code block. */
function readPage(path) {
  const text = readFileSync(path, 'utf8');
  if (extname(path) === '.md') return withoutFolderLinks(text, path);
  return `# ${basename(path)}\n\n\`\`\`\`ts\n${text}\`\`\`\`\n`;
}

/** The guides and programs that some content links to, and that have no page yet. */
function* unwrittenLinks(content, project) {
  for (const { kind, target } of content) {
    // A file that has a page resolves to that page, and any other file to its path.
    const path = kind === 'relative-link' && project.files.resolve(target, project);
    if (typeof path === 'string' && /\.(md|[jt]s)$/.test(path)) yield path;
  }
}

function addGuides({ converter }, project) {
  const addPage = (parent, path) => {
    const text = readPage(path);
    const title = /^# (.+)/m.exec(text)?.[1] ?? basename(path);
    converter.addDocument(parent, new MinimalSourceFile(text, path), title);
  };
  const addLinkedPages = (pages = []) => {
    for (const page of pages) {
      for (const path of unwrittenLinks(page.content, project)) addPage(page, path);
      addLinkedPages(page.children);
    }
  };

  // The guides come in the order of the README's last link to each, which is its table of contents.
  const linked = [...unwrittenLinks(project.readme, project)];
  const all = readdirSync(docs).map((file) => normalizePath(join(docs, file)));
  const listed = linked.filter((path, index) => index === linked.lastIndexOf(path));
  for (const path of new Set([...listed, ...all.filter((file) => file.endsWith('.md'))])) {
    addPage(project, path);
  }
  addLinkedPages(project.documents);
}

/** Makes the search favour the guides, and put last what only the author of a structure needs. */
function weighForSearch(project) {
  for (const entry of Object.values(project.reflections)) {
    if (entry.isDocument()) entry.relevanceBoost = 3;
    else if (entry.getFullName().includes('.authoring.')) entry.relevanceBoost = 0.1;
  }
}

/** Gives a guide the address of its file, which outlasts a change of its title. */
class GuideRouter extends KindRouter {
  getIdealBaseName(page) {
    if (!page.isDocument()) return super.getIdealBaseName(page);
    const path = page.project.files.getReflectionPath(page);
    return normalizePath(relative(root, path)).replace(/\.\w+$/, '');
  }
}

/** Typedoc calls this. */
export function load(application) {
  application.renderer.defineRouter('guides', GuideRouter);
  // After the README has been read, and before the pages are sorted into groups.
  application.on(
    Application.EVENT_PROJECT_REVIVE,
    (project) => {
      addGuides(application, project);
      weighForSearch(project);
    },
    -50,
  );
}
