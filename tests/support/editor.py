"""Actions and inputs that the browser tests of the editor share."""

import io

from PIL import Image, ImageDraw

import game

PASTE_OR_DROP = """([type, text, data]) => {
    const transfer = new DataTransfer();
    const bytes = Uint8Array.from(atob(data ?? ''), letter => letter.charCodeAt(0));
    if (data === null) transfer.setData('text/plain', text);
    else transfer.items.add(new File([bytes], 'maze'));
    const given = {bubbles: true, clipboardData: transfer, dataTransfer: transfer};
    document.body.dispatchEvent(new (type === 'drop' ? DragEvent : ClipboardEvent)(type, given));
}"""


def draft(player):
    """Return the maze that the editor has saved as its draft."""
    return game.loads("#maze=" + player.stored("draft"))


def tool(player, name):
    """Select the editor's tool with this name."""
    player.page.check(f"#editor-tools [value={name}]")


def ring(kind):
    """Make a picture of a black ring, on transparent black where the format allows."""
    picture = Image.new("RGBA", (400, 300), (0, 0, 0, 0) if kind == "PNG" else "white")
    ImageDraw.Draw(picture).ellipse((20, 20, 380, 280), outline="black", width=70)
    data = io.BytesIO()
    (picture if kind == "PNG" else picture.convert("RGB")).save(data, kind)
    return data.getvalue()
